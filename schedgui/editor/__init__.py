"""The plan's tables. All that they know of a shop comes from its TableSpecs."""
