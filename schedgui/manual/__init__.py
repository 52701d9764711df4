"""Help: the pages of docs/, shown without a browser or a network."""
