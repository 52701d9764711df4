"""The smoke test of the setup, which smoke.sh runs."""
