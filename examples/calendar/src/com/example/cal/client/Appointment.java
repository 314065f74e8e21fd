package com.example.cal.client;

import java.util.Date;

/** Something that is to happen, and when. */
record Appointment(String subject, Date start) {}
