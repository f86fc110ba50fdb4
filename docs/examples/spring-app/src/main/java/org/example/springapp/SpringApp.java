package org.example.springapp;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class SpringApp {
  public static void main(String[] arguments) {
    SpringApplication.run(SpringApp.class, arguments);
  }
}
