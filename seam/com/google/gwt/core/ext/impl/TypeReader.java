package com.google.gwt.core.ext.impl;

import com.google.gwt.core.ext.typeinfo.BadTypeArgsException;
import com.google.gwt.core.ext.typeinfo.JClassType;
import com.google.gwt.core.ext.typeinfo.JGenericType;
import com.google.gwt.core.ext.typeinfo.JPrimitiveType;
import com.google.gwt.core.ext.typeinfo.JType;
import com.google.gwt.core.ext.typeinfo.JWildcardType;
import com.google.gwt.core.ext.typeinfo.ParseException;
import com.google.gwt.core.ext.typeinfo.TypeOracleException;
import java.util.ArrayList;
import java.util.List;

/** Reads the text of a type, for {@link TypeOracle#parse}. */
final class TypeReader {
  private final String written;
  private String rest;

  TypeReader(String written) {
    this.written = written;
    this.rest = written.trim();
  }

  JType whole() throws TypeOracleException {
    JType type = type();
    expect(rest.isEmpty());
    return type;
  }

  private JType type() throws TypeOracleException {
    String name = rest.split("[^\\p{L}\\p{N}_$.]", 2)[0];
    expect(!name.isEmpty() && accept(name));
    JType type = JPrimitiveType.parse(name) != null ? JPrimitiveType.parse(name) : Oracle.INSTANCE.getType(name);
    if (accept("<")) {
      List<JClassType> arguments = new ArrayList<>();
      do {
        arguments.add(argument());
      } while (accept(","));
      expect(accept(">"));
      JGenericType generic = type.isGenericType();
      if (generic == null || generic.getTypeParameters().length != arguments.size()) {
        throw new BadTypeArgsException(name + " cannot have " + arguments.size() + " type arguments");
      }
      type = Oracle.INSTANCE.getParameterizedType(generic, arguments.toArray(new JClassType[0]));
    }
    while (accept("[")) {
      expect(accept("]"));
      type = Oracle.INSTANCE.getArrayType(type.isGenericType() == null ? type : type.getErasedType());
    }
    return type;
  }

  private JClassType argument() throws TypeOracleException {
    if (accept("?")) {
      if (accept("extends ")) {
        return Oracle.INSTANCE.getWildcardType(JWildcardType.BoundType.EXTENDS, argument());
      }
      return accept("super ")
          ? Oracle.INSTANCE.getWildcardType(JWildcardType.BoundType.SUPER, argument())
          : Oracle.INSTANCE.getWildcardType(JWildcardType.BoundType.UNBOUND, Oracle.INSTANCE.getJavaLangObject());
    }
    if (type() instanceof JClassType reference) {
      return reference.isGenericType() == null ? reference : reference.getErasedType();
    }
    throw new BadTypeArgsException("A type argument is primitive in " + written);
  }

  private boolean accept(String token) {
    boolean isNext = rest.startsWith(token);
    rest = isNext ? rest.substring(token.length()).trim() : rest;
    return isNext;
  }

  private void expect(boolean isRight) throws ParseException {
    if (!isRight) {
      throw new ParseException("\"" + written + "\" is not a type");
    }
  }
}
