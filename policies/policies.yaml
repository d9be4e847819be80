# The venue that runs when --venue is not given.
default-venue: ifus
