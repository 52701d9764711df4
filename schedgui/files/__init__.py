"""Opening, saving, exporting and recovering: all that stands between a document and the disk."""
