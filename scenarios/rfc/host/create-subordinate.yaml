title: A host below a registered domain keeps its addresses, each with its version
covers: [RFC 5732 2.5, RFC 5732 3.1.2, RFC 5732 3.2.1]
tags: [icann, icann-epp-11]
applies_if: policy.host_model == 'objects'
vars: {v4: "{{ policy.hosts.ipv4 }}", v6: "{{ policy.hosts.ipv6[:1] }}"}
steps:
  - use: domain
  - use: host
    with: {name: "ns1.{{ domain }}", addr: "{{ v4[:2] + v6 }}"}
  - host.info: {name: "{{ host }}"}
    verifies: [host/info, epp-11]
    expect:
      xpath:
        "//host:addr[not(@ip='v6')]": "{{ v4[:2] }}"
        "//host:addr[@ip='v6']": {equals: "{{ v6 }}", ignore_case: true}
  - title: An address without a version is IPv4
    use: host
    with: {name: "ns2.{{ domain }}", addr: {address: "{{ v4[2] }}"}}
  - host.info: {name: "{{ host }}"}
    verifies: host/default-ip-version
    expect:
      xpath: {"//host:addr[not(@ip='v6')]": ["{{ v4[2] }}"]}
