version: 1
title: Messages about timed events are in the order of the events, and bear their dates
covers: [guidelines 6.4, guidelines 6.7]
steps:
  - {use: domain-in-state, into: deleted, with: {state: pendingDelete/redemptionPeriod}}
  - {use: domain-in-state, into: updating, with: {state: pendingUpdate}}
  - set: {started: "{{ now }}"}
  - poll.drain: {}
  - registry.advance_clock: 40d
  # A borrowed account has other domains, with events of their own.
  - poll.find: {xpath: "//extdom:name[. = '{{ updating.domain }}' or . = '{{ deleted.domain }}']"}
    expect:
      message: pendingUpdate is expired
      xpath: {"//extdom:name": "{{ updating.domain }}", "//epp:qDate": {from: "{{ started }}", plus: 5d, within: 16h}}
  - poll.find: {message: redemptionPeriod is expired, about: "{{ deleted.domain }}"}
    expect: {xpath: {"//epp:qDate": {from: "{{ started }}", plus: 30d, within: 16h}}}
