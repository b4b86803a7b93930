"""The server's own certificate, the certificates that it trusts, and its accounts."""
