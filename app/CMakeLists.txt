# Where input and output meet the watch.
