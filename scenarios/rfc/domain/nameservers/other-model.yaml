title: A registry takes nameservers as objects or as attributes, never both
covers: [RFC 5731 1.1]
tags: [icann, icann-epp-14, icann-epp-16]
vars: {fresh: "{{ new_domain() }}", refused: [20xx, 2102, 2303, 2306, 2307, 2308]}
steps:
  - {use: nameservers, into: more}
  - use: domain
  - set:
      other_form:
        ns: "{{ more.nameservers if policy.host_model == 'objects' else none }}"
        host_obj: "{{ more.nameservers if policy.host_model != 'objects' else none }}"
  - domain.create: {like: ["{{ domain_data }}", "{{ other_form }}"], name: "{{ fresh }}"}
    unchanged: {domain.check: {name: "{{ fresh }}"}}
    verifies: [domain/one-host-model, epp/unimplemented-option, epp-14]
    expect: {result: "{{ refused }}"}
  - domain.update: {name: "{{ domain }}", add: "{{ other_form }}"}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    verifies: [domain/one-host-model, epp-16]
    expect: {result: "{{ refused }}"}
