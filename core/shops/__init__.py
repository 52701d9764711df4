"""A folder for each kind of shop, and in `catalog` the list of them."""
