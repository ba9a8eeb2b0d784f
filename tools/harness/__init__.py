"""Holds compat-check to the verdicts of the real compilers and the JVM."""
