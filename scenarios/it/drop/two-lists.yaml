version: 1
title: A day's names are shared between the drop at nine and the one at four; names in redemption are in neither
covers: [guidelines 3.7.2.1, guidelines 3.7.2.2]
steps:
  - use: domain-in-state
    with: {state: pendingDelete/redemptionPeriod}
  - set: {mark: "{{ new_label() }}", entered: "{{ now }}"}
  - repeat: 16
    vars: {name: "{{ new_label() }}-{{ mark }}.{{ zone }}"}
    steps:
      - use: create-answers
        with: {domain: "{{ name }}", registrant: "{{ registrant }}"}
      - registry.delete_domain: {domain: "{{ name }}"}
  - registry.advance_clock: 1d
  - vars:
      times: "//entry[contains(name, '{{ mark }}')]/time"
      morning: {from: "{{ entered }}", plus: 3d, at: "09:00"}
      afternoon: {from: "{{ entered }}", plus: 3d, at: "16:00"}
    drop_list: {}
    expect:
      xpath:
        "{{ times }}": {count: 16, any_of: ["{{ morning }}", "{{ afternoon }}"]}
        "//entry[name='{{ domain }}']": {exists: false}
    # Two lists are the guidelines' example, not their rule.
    should: {xpath: {"{{ times }}[. != {{ times }}]": {exists: true}}}
