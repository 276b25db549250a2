title: Subordinate hosts move with their domain
covers: [RFC 5731 3.2.4, RFC 5732 3.1.2]
applies_if: policy.transfers.mode != 'none' and policy.host_model == 'objects'
sessions: [losing, gaining]
steps:
  - use: domain
  - for_each: [ns1, ns2]
    use: host
    with: {name: "{{ item }}.{{ domain }}", addr: "{{ policy.hosts.ipv4[index] }}"}
  - title: One of the two is a nameserver of the domain
    domain.update: {name: "{{ domain }}", add: {host_obj: "ns1.{{ domain }}"}}
  - use: transfer
    with: {domain: "{{ domain }}", auth_info: "{{ auth_info }}"}
  - as: gaining
    for_each: [ns1, ns2]
    host.info: {name: "{{ item }}.{{ domain }}"}
    verifies: [domain/hosts-follow, host/follows-domain]
    expect:
      statuses: {lacks: [pendingTransfer]}
      sponsor: gaining
      transferred: now
      xpath:
        "//host:addr": ["{{ policy.hosts.ipv4[index] }}"]
  - host.delete: {name: "ns2.{{ domain }}"}
    verifies: host/sponsor-only
    expect: {result: 2201}
  - as: gaining
    host.delete: {name: "ns2.{{ domain }}"}
  - as: gaining
    steps:
      - host.create: {name: "ns3.{{ domain }}", addr: "{{ policy.hosts.ipv4[0] }}"}
      - title: A host that is created after the transfer has not been transferred
        host.info: {name: "ns3.{{ domain }}"}
        verifies: host/never-transferred
        expect: {transferred: never}
  - title: An external nameserver should stay where it was
    host.info: {name: "{{ nameservers[0] }}"}
    should: {result: 1000, sponsor: {not: gaining}}
