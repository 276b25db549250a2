version: 1
title: A name is listed at one in the morning after it enters pendingDelete, and dropped at the time listed
covers: [guidelines 3.7.2.1, guidelines 3.7.2.2]
sessions: [sponsor, other]
steps:
  - for_each: ["00:30", "12:30", "23:30"]
    verifies: transition/drop/pendingDelete/pendingDelete
    steps:
      - use: domain-in-state
      - registry.advance_clock: {until: "{{ item }}"}
      - registry.delete_domain: {domain: "{{ domain }}"}
      - use: drop-times
      - set: {entry: "//entry[name='{{ domain }}']"}
      - registry.advance_clock: {until: "23:59"}
      - registry.advance_clock: {until: "00:58"}
      - drop_list: {}
        expect: {xpath: {"{{ entry }}": {exists: false}}}
      - registry.advance_clock: {until: "01:02"}
      - drop_list: {}
        expect: {xpath: {"{{ entry }}/time": {count: 1, any_of: "{{ drop_times }}"}}}
        capture: {drop_time: "{{ entry }}/time"}

      - registry.advance_clock: {to: "{{ drop_time | shift('-1min') }}"}
      - drop_list: {}
        expect: {xpath: {"{{ entry }}/time": "{{ drop_time }}"}}
      - domain.info: {name: "{{ domain }}"}
        expect: {statuses: [pendingDelete, "rgp:pendingDelete"]}
      - registry.advance_clock: 2min
      - domain.info: {name: "{{ domain }}"}
        expect: {result: 2202/9085}
      - poll.find: {message: Domain has been deleted, about: "{{ domain }}"}
        expect: {golden: deleted, xpath: {"//extdom:name": "{{ domain }}", "//epp:qDate": {from: "{{ drop_time }}", within: 2min}}}
      - as: other
        poll.none: {about: "{{ domain }}"}
      - title: Its contacts are free
        contact.delete: {id: "{{ registrant }}"}
