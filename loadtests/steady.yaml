version: 1
title: Domain checks, flat out or at a fixed rate
sessions: 20
stages:
  - duration: 10s
commands: {domain.check: 1}
thresholds: {error_rate: 0, p99: 5s}
