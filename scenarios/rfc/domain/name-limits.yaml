title: A label may start with a digit, hold hyphens and be 63 characters long
covers: [RFC 5731 2.1]
tags: [icann, icann-epp-04]
steps:
  - for_each: ["1{{ new_label() }}-a.{{ zone }}", "{{ (new_label() ~ 'a' * 63)[:63] }}.{{ zone }}"]
    domain.check: {name: "{{ item }}"}
    verifies: [domain/name-syntax, epp-04]
    # Outside ICANN's rules, a registry may allow fewer names than the syntax does.
    expect:
      result: "{{ 1000 if policy.icann else [1000, 2004, 2306] }}"
      xpath: {"//domain:cd/domain:name/@avail": "{{ true if policy.icann else none }}"}
