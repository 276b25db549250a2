version: 1
title: A registry's day in 20 seconds, with its morning rise and evening fall
sessions: 20
stages:
  - {duration: 4s, rate: 50, to_rate: 500}
  - {duration: 12s, rate: 500}
  - {duration: 4s, rate: 500, to_rate: 50}
# Invented weights. Put your own registry's here.
commands:
  domain.check: 55
  domain.info: 15
  domain.create: 5
  domain.update: 4
  domain.delete: 1
  contact.check: 3
  contact.info: 4
  contact.create: 2
  poll: 8
  hello: 3
thresholds: {error_rate: 0, p99: 5s}
