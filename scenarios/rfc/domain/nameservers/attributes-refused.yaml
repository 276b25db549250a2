title: A host attribute needs a valid name, valid addresses, and glue below its own domain
covers: [RFC 5731 1.1, RFC 5731 2.1]
tags: [icann, icann-epp-14, icann-epp-16]
applies_if: policy.host_model == 'attributes'
steps:
  - use: domain
  - vars: {fresh: "{{ new_domain() }}", label: ns1, addr: "{{ policy.hosts.ipv4[0] }}"}
    cases:
      - vars: {label: ns_1}
      - vars: {addr: {address: 192.0.2.256, ip: v4}}
      - vars: {addr: {address: "2001:db8::1::2", ip: v6}}
      - vars: {addr: {address: "2001:db8::1", ip: v4}}
      - {title: no glue, when: policy.icann, vars: {addr: ~}}
    steps:
      - domain.create:
          like: "{{ domain_data }}"
          name: "{{ fresh }}"
          ns: ["{{ nameservers[0] }}", {name: "{{ label }}.{{ fresh }}", addr: "{{ addr }}"}]
        unchanged: {domain.check: {name: "{{ fresh }}"}}
        verifies: [domain/attribute-syntax, epp-14]
        expect: {result: [2005, 2001, 2003, 2004, 2306, 2308]}
      - domain.update: {name: "{{ domain }}", add: {ns: {name: "{{ label }}.{{ domain }}", addr: "{{ addr }}"}}}
        unchanged: {domain.info: {name: "{{ domain }}"}}
        verifies: [domain/attribute-syntax, epp-16]
        expect: {result: [2005, 2001, 2003, 2004, 2306, 2308]}
