title: Host attributes keep their glue, and are removed by name alone
covers: [RFC 5731 1.1, RFC 5731 3.2.5]
tags: [icann, icann-epp-14, icann-epp-16]
applies_if: policy.host_model == 'attributes'
vars:
  name: "{{ new_domain() }}"
  external: "ns.{{ new_label() }}.{{ policy.hosts.external_domain }}"
  first: "//domain:hostAttr[starts-with(translate(normalize-space(domain:hostName), 'NS', 'ns'), 'ns1.')]"
  second: "//domain:hostAttr[starts-with(translate(normalize-space(domain:hostName), 'NS', 'ns'), 'ns2.')]"
steps:
  - use: glue
  - use: domain
    with:
      name: "{{ name }}"
      fields: {ns: [{name: "ns1.{{ name }}", addr: "{{ v4[:1] + v6 }}"}, "{{ external }}"]}
  - domain.info: {name: "{{ name }}"}
    verifies: [domain/host-attributes, domain/addresses-only-for-glue, epp-14]
    expect:
      xpath:
        "//domain:hostName": {equals: ["ns1.{{ name }}", "{{ external }}"], ignore_case: true}
        "{{ first }}/domain:hostAddr[not(@ip='v6')]": "{{ v4[:1] }}"
        "count({{ first }}/domain:hostAddr[@ip='v6'])": "{{ v6 | length }}"
        "{{ first }}/domain:hostAddr[@ip='v6']": {optional: true, matches: "{{ v6_pattern }}"}
  - domain.update:
      name: "{{ name }}"
      add: {ns: {name: "ns2.{{ name }}", addr: {address: "{{ v4[1] }}"}}}
      rem: {ns: "ns1.{{ name }}"}
  - domain.info: {name: "{{ name }}"}
    verifies: [domain/attribute-removed-by-name, epp-16]
    expect:
      xpath:
        "//domain:hostName": {equals: ["ns2.{{ name }}", "{{ external }}"], ignore_case: true}
        "{{ second }}/domain:hostAddr[not(@ip='v6')]": ["{{ v4[1] }}"]
  - domain.info: {name: "{{ name }}", hosts: none}
    verifies: domain/info-hosts
    expect:
      xpath: {"//domain:ns": {exists: false}}
