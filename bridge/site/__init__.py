"""The site file, as validated and typed objects."""

from bridge.site.loader import load_site, site_from_text

__all__ = ["load_site", "site_from_text"]
