title: Too few addresses or contacts are refused where a policy asks for more than one
# Under .it's own minimums of one, having none has a reason of its own (9048, 9010, 9013).
covers: [guidelines 6.11, guidelines 9]
steps:
  - use: domain-request
  - use: contact
    into: second
  - registry.set_policy: {values: {min_ip: 2, min_contact_admin: 2, max_contact_admin: 2, min_contact_tech: 2}}
  - set: {name: "{{ new_domain() }}", both: ["{{ contact }}", "{{ second.contact }}"]}
  - domain.create:
      like: "{{ request }}"
      name: "{{ name }}"
      ns: [{name: "ns1.{{ name }}", addr: [192.0.2.1, "2001:db8::1"]}, "{{ policy.nameservers[0] }}"]
      admin: "{{ both }}"
      tech: "{{ both }}"
    cases:
      - {with: {ns: [{name: "ns1.{{ name }}", addr: 192.0.2.1}, "{{ policy.nameservers[0] }}"]}, result: 2308/7005}
      - {with: {admin: "{{ contact }}"}, result: 2308/9011}
      - {with: {tech: "{{ contact }}"}, result: 2308/9014}
      - {title: Two of each, result: [1000, 1001]}
  - domain.update: {name: "{{ name }}"}
    cases:
      - {with: {rem: {admin: "{{ contact }}"}}, result: 2308/9011}
      - {with: {rem: {tech: "{{ contact }}"}}, result: 2308/9014}
