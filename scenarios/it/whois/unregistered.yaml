title: WHOIS says of a name that is not registered only whether it can be
covers: [guidelines 16.4, guidelines 16.5]
steps:
  - whois: "{{ name }}"
    expect: {xpath: {"//field[@name='Domain']": "{{ name }}", "//field[@name='Status']": "{{ status }}", "//field[@name='Created']": []}}
    cases:
      - {vars: {name: "{{ new_domain() }}", status: AVAILABLE}, verifies: whois/available}
      - {vars: {name: "{{ policy.geographic_zones | last }}", status: UNASSIGNABLE}, verifies: whois/unassignable}
