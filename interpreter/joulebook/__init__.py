"""Government energy calculation methods as versioned data that runs."""
