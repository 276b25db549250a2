version: 1
title: Correcting the data within 75 days frees the registrant and its domains for good
covers: [guidelines 3.8.3.3, guidelines 3.8.3.5, guidelines 6.7.2, guidelines 6.7.3]
sessions: [sponsor, other]
steps:
  - cases:
      - vars: {stage: locked, wait: 10d}
      - vars: {stage: inactive, wait: 74d}
    verifies: transition/accuracy-corrected/{{ stage }}
    steps:
      - use: under-accuracy
      - registry.advance_clock: "{{ wait }}"
      - registry.end_accuracy:
          contact: "{{ registrant }}"
          outcome: corrected
          changes: {email: corrected@example.com, city: Monza, sp: MB, pc: "20900"}
      - for_each: "{{ domains }}"
        use: status-changed
        with: {domain: "{{ item }}", message: Lock by accuracy procedure is ended, statuses: [ok], not_told: other}
      - set:
          corrected:
            "//contact:infData/contact:id": "{{ registrant }}"
            "//contact:email": corrected@example.com
            "//contact:city": Monza
            "//contact:sp": MB
            "//contact:pc": "20900"
            "//contact:org": "{{ policy.samples.company.postal_info.org }}"
            "//extcon:regCode": "{{ policy.samples.company.registrant.reg_code }}"
      - poll.find: {message: Contact has been updated due to accuracy procedure, about: "{{ registrant }}"}
        expect: {statuses: [ok, linked], xpath: "{{ corrected }}"}
      - registry.advance_clock: 70d
      - contact.info: {id: "{{ registrant }}"}
        expect: {statuses: [ok, linked], xpath: "{{ corrected }}"}
      - domain.info: {name: "{{ domains[0] }}"}
        expect: {statuses: [ok]}
