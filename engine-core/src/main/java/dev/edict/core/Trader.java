package dev.edict.core;

/** Who sent a request. Immutable; two traders with one name are the same trader. */
@Api
public final class Trader {
  /** The trader of a request that names none. It matches nobody, itself included. */
  public static final Trader NOBODY = unlisted("");

  private final String name;
  private final long key;
  private final boolean named;
  private final String company;
  private final String parent;
  private final String group;
  private final Standing standing;
  private final int standingIndex;
  private final Fields fields;
  private final Fields companyFields;

  /**
   * Empty texts mean "none".
   *
   * @param parent the company at the top of its ownership, which may be {@code company} itself
   */
  public Trader(String name, String company, String parent, String group, Standing standing) {
    this(name, company, parent, group, standing, Fields.NONE, Fields.NONE);
  }

  /** With the fields that packs declare for a trader, and for its company. */
  public Trader(
      String name,
      String company,
      String parent,
      String group,
      Standing standing,
      Fields fields,
      Fields companyFields) {
    this.fields = fields;
    this.companyFields = companyFields;
    this.name = name;
    this.key = TextKey.of(name);
    this.named = !name.isEmpty();
    this.company = company;
    this.parent = parent;
    this.group = group;
    this.standing = standing;
    this.standingIndex = standing.index();
  }

  /** A trader with no company and no settings. */
  public static Trader unlisted(String name) {
    return new Trader(name, "", "", "", Standing.NONE);
  }

  public String name() {
    return name;
  }

  public String company() {
    return company;
  }

  public String parent() {
    return parent;
  }

  public String group() {
    return group;
  }

  public Standing standing() {
    return standing;
  }

  /** {@link Standing#index()}, worked out once. */
  @Internal
  public int standingIndex() {
    return standingIndex;
  }

  public Fields fields() {
    return fields;
  }

  public Fields companyFields() {
    return companyFields;
  }

  public boolean isNamed() {
    return named;
  }

  public boolean isSameAs(Trader other) {
    return key == other.key && isNamed() && name.equals(other.name);
  }

  @Internal
  public boolean sharesCompanyWith(Trader other) {
    return company.isEmpty() ? isSameAs(other) : company.equals(other.company);
  }

  @Internal
  public boolean sharesParentWith(Trader other) {
    return parent.isEmpty() ? isSameAs(other) : parent.equals(other.parent);
  }
}
