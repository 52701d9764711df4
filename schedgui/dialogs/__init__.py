"""Questions, messages and the other small windows."""
