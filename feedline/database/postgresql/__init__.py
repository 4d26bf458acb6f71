"""The database backend that the settings name as ENGINE for PostgreSQL.

Django loads it from `base`. Start with `watch`, which explains how a hung server is noticed.
"""
