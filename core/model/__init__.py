"""Frozen, validated data that every shop shares."""
