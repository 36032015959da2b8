"""Readers of users' files and writers of other programs' input."""
