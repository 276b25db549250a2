title: An update adds and removes the addresses that it names, and no others
covers: [RFC 5732 3.2.5]
tags: [icann, icann-epp-13]
applies_if: policy.host_model == 'objects'
vars: {v4: "{{ policy.hosts.ipv4 }}", v6: "{{ policy.hosts.ipv6[:1] }}"}
steps:
  - use: domain
  - use: host
    with: {name: "ns1.{{ domain }}", addr: "{{ v4[0] }}"}
  - cases:
      - vars: {change: {add: {addr: "{{ [v4[1]] + v6 }}"}}, held: "{{ v4[:2] + v6 }}"}
      - vars: {change: {rem: {addr: "{{ v4[0] }}"}}, held: "{{ [v4[1]] + v6 }}"}
      - vars: {change: {add: {addr: "{{ v4[2] }}"}, rem: {addr: "{{ [v4[1]] + v6 }}"}}, held: ["{{ v4[2] }}"]}
    steps:
      - host.update: {like: "{{ change }}", name: "{{ host }}"}
        expect:
          result: 1000
          xpath: {"//epp:resData": {exists: false}}
      - host.info: {name: "{{ host }}"}
        verifies: [host/update, host/last-update, epp-13]
        expect:
          xpath:
            "//host:addr": {equals: "{{ held }}", ignore_case: true}
            "//host:upID": "{{ me.id }}"
            "//host:upDate": {from: "{{ now }}", within: "{{ policy.clock_tolerance }}"}
  - title: An update must add, remove or change something
    host.update: {name: "{{ host }}"}
    unchanged: {host.info: {name: "{{ host }}"}}
    verifies: host/update-not-empty
    expect: {result: [2003, 2001, 2306, 2308]}
