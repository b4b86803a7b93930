"""Controller models: the YAML maps, their loader and the codecs."""
