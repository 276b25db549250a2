title: Check tells for each name whether a host can be created with it
covers: [RFC 5732 3.1.1]
tags: [icann, icann-epp-05]
applies_if: policy.host_model == 'objects'
steps:
  - use: host
  - host.check: {name: ["a{{ host }}", "{{ host }}", "b{{ host }}"]}
    verifies: [host/check, epp-05]
    expect:
      result: 1000
      available: {"a{{ host }}": true, "{{ host }}": false, "b{{ host }}": true}
      xpath: {"//host:cd": {count: 3}}
