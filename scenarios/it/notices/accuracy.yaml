version: 1
title: The registrant is told once of each stage of the accuracy procedure, and of each domain deleted at its end
covers: [guidelines 3.8.3.4]
steps:
  - cases:
      - {title: Corrected, vars: {outcome: corrected, code: 10532}}
      - {title: Deleted by the registrar, vars: {outcome: deleted, code: 10534}}
    steps:
      - use: under-accuracy
      - registry.end_accuracy: {contact: "{{ registrant }}", outcome: "{{ outcome }}"}
      - registry.notices: {contact: "{{ registrant }}"}
        expect:
          xpath:
            "//notices[code > 10500]/code": {in_order: [10529, "{{ code }}"]}
            "//notices/recipient": {equals: "{{ policy.samples.company.email }}"}
            "//notices[code > 10500]/facts": {contains: "{{ domains }}"}
  - use: under-accuracy
  - cases:
      - vars: {until: "{{ started | shift('31d') }}", codes: [10529, 10540]}
      - vars: {until: "{{ started | shift('76d') }}", codes: [10529, 10540, 10535]}
      - vars: {until: "{{ expires | shift('1d') }}", codes: [10529, 10540, 10535, 10536, 10536]}
    steps:
      - registry.advance_clock: {to: "{{ until }}"}
      - registry.notices: {contact: "{{ registrant }}"}
        expect: {xpath: {"//notices[code > 10500]/code": {in_order: "{{ codes }}"}}}
  - registry.notices: {contact: "{{ registrant }}"}
    expect: {xpath: {"//notices[code = 10536]/domain": "{{ domains }}"}}
