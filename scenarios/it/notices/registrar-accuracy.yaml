version: 1
title: The registrar is mailed at the start and at the end of the accuracy procedure
covers: [guidelines 3.8.3.5]
steps:
  - cases:
      - vars: {outcomes: [rejected, corrected], codes: [10516, 10517, 10518, 10520]}
      - vars: {outcomes: [cancelled], codes: [10516, 10522]}
      - vars: {outcomes: [unassigned], codes: [10516, 10527, 10519]}
      - vars: {outcomes: [], codes: [10516, 10519]}
    steps:
      - use: under-accuracy
      - for_each: "{{ outcomes }}"
        registry.end_accuracy: {contact: "{{ registrant }}", outcome: "{{ item }}"}
      - registry.advance_clock: 76d
      # Nothing says when the reminder 10521 is sent.
      - registry.notices: {registrar: "{{ me.id }}", domain: "{{ domains[0] }}"}
        expect:
          xpath:
            "//notices[code != 10521]/code": {in_order: "{{ codes }}"}
            //notices/facts/reg_code: {equals: "{{ policy.samples.company.registrant.reg_code }}"}
