title: Host attributes keep their glue, and are removed by name alone
covers: [RFC 5731 1.1, RFC 5731 3.2.5]
tags: [icann, icann-epp-14, icann-epp-16]
applies_if: policy.host_model == 'attributes'
vars:
  name: "{{ new_domain() }}"
  v4: "{{ policy.hosts.ipv4 }}"
  v6: "{{ policy.hosts.ipv6[:1] }}"
  external: "ns.{{ new_label() }}.{{ policy.hosts.external_domain }}"
  first: "//domain:hostAttr[domain:hostName='ns1.{{ name }}']"
  second: "//domain:hostAttr[domain:hostName='ns2.{{ name }}']"
steps:
  - use: domain
    with:
      name: "{{ name }}"
      fields: {ns: [{name: "ns1.{{ name }}", addr: "{{ v4[:1] + v6 }}"}, "{{ external }}"]}
  - domain.info: {name: "{{ name }}"}
    verifies: [domain/host-attributes, domain/addresses-only-for-glue, epp-14]
    expect:
      xpath:
        "//domain:hostName": ["ns1.{{ name }}", "{{ external }}"]
        "{{ first }}/domain:hostAddr[not(@ip='v6')]": "{{ v4[:1] }}"
        "{{ first }}/domain:hostAddr[@ip='v6']": {equals: "{{ v6 }}", ignore_case: true}
  - domain.update:
      name: "{{ name }}"
      add: {ns: {name: "ns2.{{ name }}", addr: {address: "{{ v4[1] }}"}}}
      rem: {ns: "ns1.{{ name }}"}
  - domain.info: {name: "{{ name }}"}
    verifies: [domain/attribute-removed-by-name, epp-16]
    expect:
      xpath:
        "//domain:hostName": ["ns2.{{ name }}", "{{ external }}"]
        "{{ second }}/domain:hostAddr[not(@ip='v6')]": ["{{ v4[1] }}"]
  - domain.info: {name: "{{ name }}", hosts: none}
    verifies: domain/info-hosts
    expect:
      xpath: {"//domain:ns": {exists: false}}
