version: 1
title: Every client reconnects at once, and again, as after an outage
sessions: 200
stages:
  - duration: 5s
commands: {login: 1}
thresholds: {error_rate: 0, p99: 10s}
