version: 1
title: An hour of moderate load, to show leaks and slow decay
sessions: 20
stages:
  - {duration: 1h, rate: 30}
commands:
  domain.check: 50
  domain.info: 20
  domain.create: 4
  domain.update: 4
  domain.delete: 4
  contact.info: 7
  poll: 10
  login: 1
thresholds: {error_rate: 0, p99: 5s}
