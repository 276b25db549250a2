title: DAS says whether a name is available, and nothing more
covers: [guidelines 16.6]
steps:
  - use: domain
  - das: "{{ name }}"
    wait: "{{ policy.whois_delay }}"
    expect: {xpath: {//field: ["{{ name }}", "{{ status }}"], "//field[@name='Status']": "{{ status }}"}}
    cases:
      - {vars: {name: "{{ new_domain() }}", status: AVAILABLE}, verifies: das/available}
      - {vars: {name: "{{ domain }}", status: NOT AVAILABLE}, verifies: das/not-available}
      - {vars: {name: "{{ policy.geographic_zones | last }}", status: UNASSIGNABLE}, verifies: das/unassignable}
