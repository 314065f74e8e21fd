package com.google.gwt.core.ext.typeinfo;

/** A type. Each {@code is} method gives the type itself if it is of that kind, and else null. */
public interface JType {
  String getQualifiedSourceName();

  String getParameterizedQualifiedSourceName();

  String getQualifiedBinaryName();

  String getSimpleSourceName();

  String getJNISignature();

  JType getErasedType();

  /** For an array, the element of its last dimension. */
  JType getLeafType();

  JClassType isClass();

  JClassType isInterface();

  default JClassType isClassOrInterface() {
    return isClass() != null ? isClass() : isInterface();
  }

  default JPrimitiveType isPrimitive() {
    return this instanceof JPrimitiveType type ? type : null;
  }

  default JArrayType isArray() {
    return this instanceof JArrayType type ? type : null;
  }

  default JEnumType isEnum() {
    return this instanceof JEnumType type ? type : null;
  }

  default JAnnotationType isAnnotation() {
    return this instanceof JAnnotationType type ? type : null;
  }

  default JGenericType isGenericType() {
    return this instanceof JGenericType type ? type : null;
  }

  default JRawType isRawType() {
    return this instanceof JRawType type ? type : null;
  }

  default JParameterizedType isParameterized() {
    return this instanceof JParameterizedType type ? type : null;
  }

  default JTypeParameter isTypeParameter() {
    return this instanceof JTypeParameter type ? type : null;
  }

  default JWildcardType isWildcard() {
    return this instanceof JWildcardType type ? type : null;
  }
}
