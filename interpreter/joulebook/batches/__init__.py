"""Many cases at once: on all cores or a cluster, into one file or one comparison."""
