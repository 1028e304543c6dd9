// Advice for a stop.
