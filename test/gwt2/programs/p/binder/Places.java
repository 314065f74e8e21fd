package p.binder;

import com.google.gwt.core.client.GWT;
import com.google.gwt.place.shared.*;

public class Places {
  public static class Home extends Place {
    final String text;

    Home(String text) { this.text = text; }
  }

  public static class Shop extends Home {
    Shop(String text) { super(text); }
  }

  public static class Sale extends Shop {
    Sale(String text) { super(text); }
  }

  public static class Help extends Home {
    Help(String text) { super(text); }
  }

  public abstract static class Tokenizer<P extends Home> implements PlaceTokenizer<P> {
    @Override
    public String getToken(P place) { return place.text; }
  }

  @Prefix("")
  public static class HomeTokenizer extends Tokenizer<Home> {
    @Override
    public Home getPlace(String token) { return new Home(token); }
  }

  public static class ShopTokenizer extends Tokenizer<Shop> {
    @Override
    public Shop getPlace(String token) { return new Shop(token); }
  }

  public static class Factory {
    @Prefix("?")
    public PlaceTokenizer<Help> help() {
      return new Tokenizer<Help>() {
        @Override
        public Help getPlace(String token) { return new Help(token); }
      };
    }
  }

  @WithTokenizers({HomeTokenizer.class, ShopTokenizer.class})
  interface Mapper extends PlaceHistoryMapperWithFactory<Factory> {}

  void show() {
    Mapper mapper = GWT.create(Mapper.class);
    mapper.setFactory(new Factory());
    for (Place place : new Place[] {new Home("a"), new Shop("b"), new Sale("c"), new Help("d"), Place.NOWHERE}) {
      Main.say("token " + mapper.getToken(place));
    }
    for (String token : new String[] {"a", "Places.Shop:b:c", "?:d", "Sale:e"}) {
      Home place = (Home) mapper.getPlace(token);
      Main.say(token + " is " + (place == null ? null : place.getClass().getSimpleName() + " " + place.text));
    }
  }
}
