title: A host in the registry's zone needs its superordinate domain
covers: [RFC 5732 3.2.1]
tags: [icann, icann-epp-11]
applies_if: policy.host_model == 'objects'
vars: {host: "ns1.{{ new_domain() }}"}
steps:
  - host.create: {name: "{{ host }}", addr: "{{ policy.hosts.ipv4[0] }}"}
    verifies: [host/superordinate-exists, epp-11]
    expect: {result: [2303, 2305, 2306, 2308, 2201, 2004]}
  - host.info: {name: "{{ host }}"}
    expect: {result: 2303}
