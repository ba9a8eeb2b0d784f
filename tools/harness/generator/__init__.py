"""Crosses kinds of owner, member and edit, and has the real compiler and JVM judge each change."""
