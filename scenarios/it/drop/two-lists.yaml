version: 1
title: A day's names are shared between its drops; names in redemption are in none
covers: [guidelines 3.7.2.1, guidelines 3.7.2.2]
steps:
  - use: domain-in-state
    with: {state: pendingDelete/redemptionPeriod}
  - use: drop-times
  - set: {mark: "{{ new_label() }}"}
  - repeat: 16
    vars: {name: "{{ new_label() }}-{{ mark }}.{{ zone }}"}
    steps:
      - use: create-answers
        with: {domain: "{{ name }}", registrant: "{{ registrant }}"}
      - registry.delete_domain: {domain: "{{ name }}"}
  - registry.advance_clock: 1d
  - vars: {times: "//entry[contains(name, '{{ mark }}')]/time"}
    drop_list: {}
    expect:
      xpath:
        "{{ times }}": {count: 16, any_of: "{{ drop_times }}"}
        "//entry[name='{{ domain }}']": {exists: false}
    # Two lists are the guidelines' example, not their rule.
    should: {xpath: {"{{ times }}[. != {{ times }}]": {exists: "{{ drop_times | length > 1 }}"}}}
