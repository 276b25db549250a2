title: A person may be a registrant from their eighteenth birthday
covers: [guidelines 9]
steps:
  - use: italian-person
  - registry.advance_clock: {until: "12:00"}
  - title: Keep clear of birthdays that a leap day makes arguable
    when: now | date('%m-%d') in ['02-27', '02-28', '02-29']
    registry.advance_clock: 3d
  - set: {born: "{{ now | shift('1d') | shift('-18y') }}"}
  # A woman's code has 40 added to the day.
  - set: {codes: ["{{ tax_code(born, 'm') }}", "{{ tax_code(born, 'f') }}"]}
  - for_each: "{{ codes }}"
    contact.create: {like: "{{ italian }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ item }}"}}
    expect: {result: 2308/8060}
  - registry.advance_clock: 1d
  - for_each: "{{ codes }}"
    contact.create: {like: "{{ italian }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ item }}"}}
    expect: {result: 1000}
