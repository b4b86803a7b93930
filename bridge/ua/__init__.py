"""The OPC UA server and its address space."""
