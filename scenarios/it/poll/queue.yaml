version: 1
title: Messages are read oldest first, and stay until they are acknowledged
covers: [guidelines 6.3, guidelines 6.7, guidelines 4.3.2, guidelines 4.3.4]
steps:
  - {use: settled-domain, into: first}
  - {use: settled-domain, into: second}
  - poll.drain: {}
  - domain.delete: {name: "{{ first.domain }}"}
  - domain.delete: {name: "{{ second.domain }}"}
  - poll: {op: req}
    expect:
      result: 1301
      xpath: {"//epp:msgQ/@count": 2, "//extdom:name": "{{ first.domain }}", "//epp:qDate": {from: "{{ now }}", within: 2min}}
    capture: {oldest: "//epp:msgQ/@id"}
  - title: Neither reading it nor logging out removes a message
    steps:
      - logout: {}
      - poll: {op: req}
        expect: {result: 1301, xpath: {"//epp:msgQ/@count": 2, "//epp:msgQ/@id": "{{ oldest }}"}}
  - poll: {op: ack, id: "{{ oldest }}"}
    expect: {result: 1000, xpath: {"//epp:msgQ/@count": {optional: true, equals: 1}}}
  - poll: {op: req}
    expect: {result: 1301, xpath: {"//epp:msgQ/@count": 1, "//epp:msgQ/@id": {not: "{{ oldest }}"}, "//extdom:name": "{{ second.domain }}"}}
    capture: {newest: "//epp:msgQ/@id"}
  - poll: {op: ack, id: "{{ newest }}"}
    expect: {result: [1300, 1000]}
  - poll: {op: req}
    expect: {result: 1300, golden: empty, xpath: {"//epp:msgQ": {exists: false}}}
  - title: No other answer has a msgQ while the queue is empty
    contact.check: {id: "{{ new_id() }}"}
    expect: {xpath: {"//epp:msgQ": {exists: false}}}
