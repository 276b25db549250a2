version: 1
title: Every registrar fires at the instant that deleted names come free
sessions: 100
drop:
  # A few names draw most of the first shots.
  popularity: 1.0
  lead: 3s
  check_every: 1s
  attempts: 6
  retry_after: 100ms
  backoff: 1.8
  retry: next
thresholds: {error_rate: 0, p99: 10s}
