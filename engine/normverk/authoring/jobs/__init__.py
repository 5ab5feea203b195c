"""Stored calculations, and what another edition or code makes of them."""
