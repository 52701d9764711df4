"""A plan as tables of text: what files are read into, and what the editor edits."""
